// A token that is only a first plain string, before the arguments of every write.
module Pantry

type User = { Username: string; Email: string; Token: string }
type Jar = { Id: int; Label: string; Grams: int; IsSealed: bool }

type IPantryApi =
    { register: string -> string -> Async<User>
      login: string -> string -> Async<User option>
      loginAsGuest: string -> Async<User>
      getJars: string -> Async<Jar list>
      addJar: string -> string -> Async<Jar>
      updateJar: string -> Jar -> Async<unit>
      renameJar: string -> int -> string -> Async<unit>
      sealJar: string -> int -> Async<unit>
      deleteJar: string -> int -> Async<unit> }

let routeBuilder = sprintf "/api/%s/%s"
