// Getters whose answers other methods set: a record, a plain value, and one value for each key.
module Greenhouse

open System

type Theme = Light | Dark
type Settings = { Theme: Theme; Interval: int; AlertsEnabled: bool; Recipients: string list }
type Climate = { Temperature: float; Humidity: float }
type Timetable = { Opens: TimeOnly; Closes: TimeOnly }

type IGreenhouseApi =
    { getSettings: unit -> Async<Settings>
      saveSettings: Settings -> Async<Settings>
      setTheme: Theme -> Async<unit>
      toggleAlerts: unit -> Async<bool>
      addRecipient: string -> Async<unit>
      getNotice: unit -> Async<string option>
      setNotice: string -> Async<unit>
      removeNotice: unit -> Async<unit>
      getClimate: string -> Async<Climate>
      setClimate: string -> Climate -> Async<unit>
      getSummerHours: unit -> Async<Timetable>
      getWinterHours: unit -> Async<Timetable>
      store: Timetable -> Async<unit> }

let routeBuilder = sprintf "/api/%s/%s"
