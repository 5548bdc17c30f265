// Writes that fit two entities or fields, where one piece of evidence decides.
module Pottery

type Vase = { Id: int; Name: string; Glaze: string; Colour: string; Caption: string }
type NewVase = { Name: string; Glaze: string }
type Bowl = { Id: int; Name: string; Glaze: string; FootColour: string }
type Jug = { Id: int; Pattern: string; RimPattern: string }
type Mug = { Id: int; Name: string; Size: int }
type FloorTile = { Id: int; Name: string; IsMatte: bool }
type WallTile = { Id: int; Name: string }
type DinnerPlate = { Id: int; Name: string; Width: float }
type SidePlate = { Id: int; Width: float }
type Showcase = { Caption: string; IsLit: bool }
type Remark = { Id: int; Text: string }
type Kiln = { Id: int; Name: string; Notes: Remark list }
type Note = { Id: int; KilnId: int; Text: string }

type IBowlsApi =
    { getBowls: unit -> Async<Bowl list>
      add: NewVase -> Async<unit>
      create: string -> Async<Vase>
      setGlaze: int * string -> Async<unit>
      setColour: int * string -> Async<unit> }

type IStudioApi =
    { getVases: unit -> Async<Vase list>
      getJugs: unit -> Async<Jug list>
      getMugs: unit -> Async<Mug list>
      getFloorTiles: unit -> Async<FloorTile list>
      getWallTiles: unit -> Async<WallTile list>
      getDinnerPlates: unit -> Async<DinnerPlate list>
      getSidePlates: unit -> Async<SidePlate list>
      getKilns: unit -> Async<Kiln list>
      getNotes: unit -> Async<Note list>
      getShowcase: int -> Async<Showcase>
      setCaption: int * string -> Async<unit>
      setRimPatternOfJug: int * string -> Async<unit>
      saveMug: int * string -> Async<unit>
      addTile: string * bool -> Async<unit>
      addPlate: string * float -> Async<unit>
      addKilnNote: int * string -> Async<unit> }

let routeBuilder = sprintf "/api/%s/%s"
