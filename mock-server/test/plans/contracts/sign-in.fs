// Signing up, in and out with named credentials, and what belongs to the caller.
module Choir

open System

type User = { Id: int; Username: string; Email: string; Password: string; Bio: string }
type Credentials = { Username: string; Password: string }
type Registration = { Username: string; Email: string; Password: string; ConfirmPassword: string }
type Session = { AccessToken: string; TokenType: string; ExpiresAt: DateTime; User: User }
type Recording = { Id: int; Title: string; OwnerId: int }

type IChoirApi =
    { register: Registration -> Async<Result<Session, string>>
      login: Credentials -> Async<Result<Session, string>>
      logout: unit -> Async<unit>
      refreshToken: string -> Async<Session option>
      whoAmI: unit -> Async<User option>
      isLoggedIn: unit -> Async<bool>
      changePassword: {| OldPassword: string; NewPassword: string |} -> Async<bool>
      resetPassword: string -> Async<unit>
      setUserPassword: {| UserId: int; Password: string |} -> Async<unit>
      updateMyBio: string -> Async<User>
      deleteMyAccount: string -> Async<unit>
      getUsers: unit -> Async<User list>
      myRecordings: unit -> Async<Recording list>
      addRecording: string -> Async<Recording> }

let routeBuilder = sprintf "/api/%s/%s"
