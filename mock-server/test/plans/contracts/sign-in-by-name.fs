// A sign-in of plain strings with no user record, where a name signs what is written.
module Noticeboard

type Notice = { Id: int; Text: string; Author: string }
type Outing = { Id: int; Title: string; Attendees: string list }

type INoticeboardApi =
    { signUp: string -> string -> Async<bool>
      signIn: string * string -> Async<string option>
      verifyUser: string * string -> Async<bool>
      signOut: unit -> Async<bool>
      getUsername: unit -> Async<string>
      updatePassword: string * string -> Async<unit>
      getNotices: unit -> Async<Notice list>
      getMyNotices: unit -> Async<Notice list>
      postNotice: string -> Async<Notice>
      getOutings: unit -> Async<Outing list>
      joinOuting: int -> Async<unit>
      leaveOuting: int -> Async<unit> }

let routeBuilder = sprintf "/api/%s/%s"
