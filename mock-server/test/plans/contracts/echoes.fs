// Answers about nothing stored, which still repeat what was asked for, and commands with their replies.
module Almanac

open System

type Tide = { Location: string; Date: DateOnly; Height: float; Remark: string }
type PlaceSearchResult = { Title: string; Latitude: float; Longitude: float }
type Outlook = { Location: string; Summary: string }
type Sunrise = { Day: DateTime; Town: string }
type Verse = { Lines: string list; Metre: string }
type Ticker = Ticker of string
type Quote = { Ticker: Ticker; Bid: decimal }
type Alarm = { Hour: int; Tune: string }
type Command = SetAlarm of Alarm | Snooze of int | Silence
type Reply = AlarmSet of Alarm | Snoozed of int | Silenced

type IAlmanacApi =
    { getTide: string -> DateOnly -> Async<Tide>
      getTideByLocation: string -> Async<Tide>
      getOutlook: {| Location: string |} -> Async<Outlook>
      getSunrises: string -> Async<Sunrise list>
      searchPlaces: string -> Async<PlaceSearchResult list>
      getQuote: Ticker -> Async<Quote>
      translateVerse: Verse -> Async<Verse>
      formatVerses: Verse list -> Async<Verse list>
      echo: string -> Async<string>
      dispatch: Command -> Async<Reply>
      ping: unit -> Async<DateTime> }

let routeBuilder = sprintf "/api/%s/%s"
