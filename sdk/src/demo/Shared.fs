/// The contract between the Directory app and its backend.
module Directory.Shared

/// A postal address.
type Address =
    { street: string
      postalCode: string
      city: string }

/// Someone in the directory.
type Person =
    { id: int
      firstName: string
      lastName: string
      address: Address }

/// A counter that everyone shares.
type ICounterApi =
    { /// The current value.
      count: unit -> Async<int>
      /// Raises the value by one.
      increment: unit -> Async<unit> }

/// The people in the directory.
type IPersonsApi =
    { /// Everyone.
      getAll: unit -> Async<Person list>
      /// Removes the person with this id.
      delete: int -> Async<unit> }

module Route =
    let builder typeName methodName = sprintf "/api/%s/%s" typeName methodName
