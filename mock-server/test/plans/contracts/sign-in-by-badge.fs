// Credentials of which only one part is named, and sign-ins that give a token or a name.
module Depot

type Email = Email of string
type User = { Id: int; Email: string; Shift: int }
type Pass = { Token: string; Username: string }

type IDepotApi =
    { login: {| Badge: string; Password: string |} -> Async<string>
      signIn: Email * string -> Async<Pass>
      logout: unit -> Async<string>
      getUsers: unit -> Async<User list> }

let routeBuilder = sprintf "/api/%s/%s"
