// The same key sent twice: a score for one judge and exhibit, and a cart line with a quantity.
module FlowerShow

type Judge = { Id: int; Name: string }
type Exhibit = { Id: int; Title: string }
type Score = { JudgeId: int; ExhibitId: int; Points: int }
type Bulb = { Sku: string; Name: string; Price: decimal }
type CartLine = { Sku: string; Name: string; Quantity: int; Price: decimal }
type Cart = { Id: int; Lines: CartLine list; Total: decimal }

type IShowApi =
    { getJudges: unit -> Async<Judge list>
      getExhibits: unit -> Async<Exhibit list>
      getScores: unit -> Async<Score list>
      addScore: Score -> Async<Result<Score, string>>
      submitScore: Score -> Async<unit>
      pushScore: Score -> Async<unit>
      updateScore: Score -> Async<unit> }

type IStallApi =
    { getBulbs: unit -> Async<Bulb list>
      getCarts: unit -> Async<Cart list>
      addToCart: {| CartId: int; Sku: string; Quantity: int |} -> Async<Cart>
      setLineQuantity: int * string * int -> Async<Cart>
      removeLineFromCart: int * string -> Async<Cart>
      emptyCart: int -> Async<Cart>
      getCartsWithBulb: string -> Async<Cart list> }

let routeBuilder = sprintf "/api/%s/%s"
