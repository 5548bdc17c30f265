// A revision that is known only by how it is passed, numbers that are none, and users with one text.
module Allotments

type PlotId = PlotId of int
type Stamp = Stamp of int
type Rows = Rows of int
type Plot = { Id: PlotId; Crop: string; Rows: Rows; Stamp: Stamp }
type Member = { Id: int; Initials: string }

type IAllotmentsApi =
    { login: {| UserName: string; Password: string |} -> Async<string option>
      getMembers: unit -> Async<Member list>
      getPlots: unit -> Async<Plot list>
      addPlot: string * Rows -> Async<Plot>
      updatePlot: PlotId * string * Rows -> Async<unit>
      removeRows: PlotId * Rows -> Async<unit>
      changeCrop: PlotId * string * Stamp -> Async<unit>
      deletePlot: PlotId * Stamp -> Async<unit> }

let routeBuilder = sprintf "/api/%s/%s"
