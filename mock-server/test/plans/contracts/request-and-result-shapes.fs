// Rarer ways to pass a token, wrap a request, place a verb, and say how a call went.
module Apiary

type Jwt = Jwt of string
type KeeperSession = { Name: string; Token: string }
type Hive = { Id: int; Name: string; Frames: int }
type NewHive = { Name: string; Frames: int }
type Jotting = { Id: int; Text: string }
type SecureText = { Token: string; Trail: string; Value: string }
type Signed = { Caller: Jwt; Value: string }
type Call<'T> = { Token: string; Trail: string; Data: 'T }
type HiveResponse = { Success: bool; Hive: Hive; Warnings: string list; Error: string option }
type SaveOutcome = Unchanged | Saved of Hive | Failed of string
type FindOutcome = Here of Hive | Failure of string
type Enlistment = { Nickname: string; Password: string }
type LoginResponse = { Success: bool; Token: string; Nickname: string; Message: string }
type Badge = { Nickname: string; Token: string }

type IApiaryApi =
    { gate: Enlistment -> Async<Badge>
      login: Enlistment -> Async<LoginResponse>
      hiveList: unit -> Async<Hive list>
      hiveCount: unit -> Async<int>
      getHive: int -> Async<HiveResponse>
      findHiveByName: string -> Async<FindOutcome>
      addHive: Call<NewHive> -> Async<Hive>
      saveHive: Hive -> Async<SaveOutcome>
      renameHive: KeeperSession * int * string -> Async<unit>
      hiveDeleteById: KeeperSession * int -> Async<unit>
      getJottings: unit -> Async<Jotting list>
      getJotting: Call<int> -> Async<Jotting option>
      editJotting: Call<int * string> -> Async<unit>
      addJotting: SecureText -> Async<Jotting>
      createJotting: Signed -> Async<Jotting>
      jottingRemoveOne: int -> Async<unit>
      jottingsClear: unit -> Async<unit> }

let routeBuilder = sprintf "/api/%s/%s"
