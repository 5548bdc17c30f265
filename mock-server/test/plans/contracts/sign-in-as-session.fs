// A sign-in that is made and deleted as a session, by people who are not called users.
module Airfield

open System

type PilotId = PilotId of Guid
type Pilot = { Id: PilotId; Email: string; DisplayName: string; Hours: int }
type LoginForm = { Email: string; Password: string }
type Flight = { Id: int; PilotId: PilotId; Destination: string }
type Aircraft = { Code: string; Model: string }
type Rating = { PilotId: PilotId; AircraftCode: string; Hours: int }

type LoginResult =
    | LoggedIn of token: string * pilot: Pilot
    | WrongPassword
    | AccountLocked

type IAirfieldApi =
    { createAccount: LoginForm -> Async<PilotId>
      createSession: LoginForm -> Async<LoginResult>
      loginWithToken: string -> Async<LoginResult>
      validateToken: string -> Async<bool>
      deleteSession: unit -> Async<unit>
      getCurrentPilot: unit -> Async<Pilot option>
      getPilotByToken: string -> Async<Pilot option>
      getMyFlights: unit -> Async<Flight list>
      logFlight: string -> Async<Flight>
      deleteFlight: LoginForm * int -> Async<unit>
      getRatings: unit -> Async<Rating list>
      deleteRating: string -> Async<unit>
      getAircraft: unit -> Async<Aircraft list>
      changePassword: LoginForm * string -> Async<unit> }

let routeBuilder = sprintf "/api/%s/%s"
