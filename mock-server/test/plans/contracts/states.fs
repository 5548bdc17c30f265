// Verbs that name a case, a flag or a date, with their opposites, reasons and tallies.
module Permits

open System

type Status = Draft | Submitted | Approved | Rejected | Published

type Permit =
    { Id: int
      Title: string
      Status: Status
      RejectionReason: string option
      IsUrgent: bool
      PaidOn: DateTime option
      ArchivedAt: DateTime option
      Starred: bool
      StarCount: int }

type IPermitApi =
    { getPermits: unit -> Async<Permit list>
      getUnpaidPermits: unit -> Async<Permit list>
      createUrgentPermit: string -> Async<Permit>
      approvePermit: int -> Async<Permit>
      rejectPermit: int * string -> Async<unit>
      publishDraft: int -> Async<unit>
      setPermitStatus: int * Status -> Async<unit>
      markPermitPaid: int * DateTime -> Async<unit>
      setUrgent: int * bool -> Async<unit>
      archivePermit: int -> Async<unit>
      restorePermit: int -> Async<unit>
      starPermit: int -> Async<Permit>
      unstarPermit: int -> Async<Permit>
      deleteDraft: int -> Async<unit> }

let routeBuilder = sprintf "/api/%s/%s"
