// Writes that fit two readings or would drop an argument, of which most must stay fake.
module Depot

open System

type Van = { Id: int; Plate: string; Colour: string; IsParked: bool }
type Trailer = { Id: int; Plate: string; IsParked: bool }
type Crate = { Id: Guid; Label: string }
type Pallet = { Id: Guid; Label: string }

type IDepotApi =
    { getVans: unit -> Async<Van list>
      getTrailers: unit -> Async<Trailer list>
      getCrates: unit -> Async<Crate list>
      getPallets: unit -> Async<Pallet list>
      markParked: int -> Async<unit>
      setLabel: Guid * string -> Async<unit>
      setPlate: int * string -> Async<unit>
      setVanPlate: int * string -> Async<unit>
      updateVan: int * string -> Async<unit>
      addVan: string * DateTime * byte[] -> Async<Van>
      deleteVanInsurance: int -> Async<unit>
      importCrates: byte[] -> Async<int>
      sendInvoice: string -> Async<unit>
      calculateToll: int * float -> Async<decimal> }

let routeBuilder = sprintf "/api/%s/%s"
