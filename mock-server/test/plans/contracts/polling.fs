// Work that is started, polled and cancelled: with an id, without one, and as a stored record.
module Studio

open System

type ExportId = ExportId of Guid
type ExportStatus = Queued | Packing of percent: int | Done of url: string | Failed of string
type BackupProgress = { Percent: int; IsRunning: bool }
type RenderState = Waiting | Rendering | Finished | Aborted
type Render = { Id: int; Scene: string; State: RenderState; Progress: float }
type ScanReport = { Progress: int; Findings: string list }

type IStudioApi =
    { startExport: string -> Async<ExportId>
      getExportStatus: ExportId -> Async<ExportStatus>
      cancelExport: ExportId -> Async<bool>
      beginBackup: unit -> Async<BackupProgress>
      getBackupProgress: unit -> Async<BackupProgress>
      stopBackup: unit -> Async<unit>
      submitRender: string -> Async<{| RenderId: int; Position: int |}>
      getRender: int -> Async<Render option>
      getRenders: unit -> Async<Render list>
      getCurrentRender: unit -> Async<Render option>
      abortRender: int -> Async<Render>
      runScan: Guid -> Async<bool>
      checkScan: Guid -> Async<ScanReport> }

let routeBuilder = sprintf "/api/%s/%s"
