// Filters as unions, switches, named fields, lists of ids and text to search for.
module Shelter

open System

type Species = Cat | Dog | Rabbit
type Kennel = { Id: Guid; Name: string }

type Animal =
    { Id: int
      Name: string
      Species: Species
      Breed: string
      Traits: string list
      KennelId: Guid
      IsAdopted: bool
      ArrivedOn: DateTime }

type AnimalFilter =
    | All
    | Adopted
    | Unadopted
    | ByBreed of string
    | InYear of year: int

type IShelterApi =
    { getAnimals: AnimalFilter -> Async<Animal list>
      listAnimals: {| IncludeAdopted: bool; Trait: string option |} -> Async<Animal list>
      loadAnimals: {| OnlyAdopted: bool; Name: string option |} -> Async<Animal list>
      browseAnimals: {| HideAdopted: bool; Breeds: string list; Mood: int |} -> Async<Animal list>
      getAnimalsOfSpecies: Species -> Async<Animal list>
      getAnimalsByIds: int list -> Async<Animal list>
      getAnimalsByBreed: string -> Async<Animal list>
      getAnimalsInKennel: string -> Async<Animal list>
      getAdoptedAnimals: unit -> Async<Animal list>
      searchAnimals: {| Query: string; KennelId: Guid option |} -> Async<Animal list>
      searchAnimalsByBreed: string -> Async<Animal list>
      getKennels: unit -> Async<Kennel list>
      getBreeds: unit -> Async<string list>
      getKennelNames: unit -> Async<string list> }

let routeBuilder = sprintf "/api/%s/%s"
