// Numbers that go up and down, by an argument or by one.
module Canteen

type WalletId = WalletId of int
type DishId = DishId of int
type Wallet = { Id: WalletId; Holder: string; Balance: decimal; Points: int }
type Dish = { Id: DishId; Name: string; Quantity: int; Price: decimal; Votes: int; LikeCount: int }

type ICanteenApi =
    { getWallets: unit -> Async<Wallet list>
      deposit: WalletId * decimal -> Async<decimal>
      withdraw: WalletId * decimal -> Async<Result<Wallet, string>>
      addPoints: WalletId * int -> Async<int>
      removePoints: WalletId * int -> Async<unit>
      getDishes: unit -> Async<Dish list>
      adjustStock: DishId * int -> Async<Dish>
      raisePrice: DishId * decimal -> Async<unit>
      setPrice: DishId * decimal -> Async<unit>
      upvote: DishId -> Async<int>
      downvote: DishId -> Async<int>
      likeDish: DishId -> Async<unit>
      unlikeDish: DishId -> Async<unit> }

let routeBuilder = sprintf "/api/%s/%s"
