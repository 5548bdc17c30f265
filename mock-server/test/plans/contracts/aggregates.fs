// Counts, sums, averages and groupings, alone and in a dashboard.
module Bakery

open System

type Stage = Placed | Baked | Collected
type Shop = { Id: int; Name: string }

type Order =
    { Id: int
      ShopId: int
      Stage: Stage
      Flavour: string
      Rating: int
      Weight: float
      Total: decimal
      PlacedAt: DateTime }

type Dashboard =
    { TotalOrders: int
      ShopCount: int
      CollectedOrders: int
      LateOrders: int
      Revenue: decimal
      MaxWeight: float
      RecentOrders: Order list
      Shops: Shop list }

type ShopReport = { Shop: Shop; OrderCount: int; TotalWeight: float; Orders: Order list }
type Tally = { Baked: int; Weight: float; Crumbs: int }

type IBakeryApi =
    { getOrders: unit -> Async<{| Orders: Order list; Tally: Tally |}>
      getShops: unit -> Async<Shop list>
      countOrders: unit -> Async<int>
      countOrdersByShop: int -> Async<int>
      getBakedCount: unit -> Async<int>
      getAverageRating: unit -> Async<float>
      getLowestOrderTotal: unit -> Async<decimal>
      getRevenue: unit -> Async<decimal>
      getRevenueByMonth: unit -> Async<(string * decimal) list>
      getOrderCountByStage: unit -> Async<Map<Stage, int>>
      getOrdersPerFlavour: unit -> Async<(string * int) list>
      getDashboard: unit -> Async<Dashboard>
      getShopReport: int -> Async<ShopReport>
      getTally: unit -> Async<Tally> }

let routeBuilder = sprintf "/api/%s/%s"
