// A lone number, a list of text and a value with a live part, each with its own writers.
module Turnstile

type Gate = { Id: int; Name: string }
type Lobby = { Banner: string; Gates: Gate list }

type ITurnstileApi =
    { getCount: unit -> Async<int>
      increment: unit -> Async<int>
      decrement: unit -> Async<int>
      resetCount: unit -> Async<unit> }

type IDeskApi =
    { getAnnouncements: unit -> Async<string list>
      addAnnouncement: string -> Async<string list>
      removeAnnouncement: string -> Async<unit>
      clearAnnouncements: unit -> Async<unit>
      getGates: unit -> Async<Gate list>
      getLobby: unit -> Async<Lobby>
      setLobbyBanner: string -> Async<unit> }

let routeBuilder = sprintf "/api/%s/%s"
