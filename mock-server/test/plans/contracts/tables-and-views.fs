// Which types get a table: records that are never listed, parts, settings, and views with no id.
module Framery

open System

type ClientId = ClientId of Guid
type Client = { Id: ClientId; Name: string; Phone: string; Town: string }
type Addressee = { Id: ClientId; Name: string; Town: string }
type Order = { Id: int; Reference: string; IsRush: bool }
type OrderItem = { Id: int; OrderId: int; Width: float; Height: float }
type Moulding = { Profile: string; Wood: string; Depth: float }
type MouldingInfo = { Profile: string; Wood: string }
type Measurement = { Id: int; Side: string; Length: float }
type Estimate = { Id: int; Remark: string; Measurements: Measurement list }
type Voucher = { Code: string; Percent: int }
type Closure = { Id: int; From: DateTime; Until: DateTime }
type Settings = { Greeting: string; Closures: Closure list }

type IFrameryApi =
    { getClients: unit -> Async<Client list>
      getAddressees: unit -> Async<Addressee list>
      getOrders: unit -> Async<Order list>
      getOrderItems: unit -> Async<OrderItem list>
      getMouldings: unit -> Async<MouldingInfo list>
      getMoulding: string -> Async<Moulding option>
      getEstimate: int -> Async<Estimate option>
      getVoucher: string -> Async<Voucher option>
      addVoucher: Voucher -> Async<unit>
      getSettings: unit -> Async<Settings>
      saveSettings: Settings -> Async<unit> }

let routeBuilder = sprintf "/api/%s/%s"
