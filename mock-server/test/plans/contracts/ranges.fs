// Dates and numbers as bounds, days, months and years, with names and without.
module Auctions

open System

type Lot = { Id: int; Title: string; Price: decimal; SoldAt: DateTime; UpdatedAt: DateTime }
type LotQuery = { MinPrice: decimal option; MaxPrice: decimal option; From: DateTime; Until: DateTime }

type IAuctionApi =
    { getLots: LotQuery -> Async<Lot list>
      listLots: {| Year: int; Month: int |} -> Async<Lot list>
      loadLots: {| Date: DateOnly |} -> Async<Lot list>
      getLotsBetween: DateTime * DateTime -> Async<Lot list>
      getLotsSince: DateTime -> Async<Lot list>
      getLotsBefore: DateTime -> Async<Lot list>
      getLotsForDay: string -> Async<Lot list>
      getLotsByMonth: int * int -> Async<Lot list>
      getLotsByYear: int -> Async<Lot list>
      getLotsInPriceRange: decimal * decimal -> Async<Lot list>
      deleteLotsBefore: DateTime -> Async<int> }

let routeBuilder = sprintf "/api/%s/%s"
