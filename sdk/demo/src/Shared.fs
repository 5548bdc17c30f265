/// The contract between the Directory app and its backend.
module Directory.Shared

open System
open System.ComponentModel.DataAnnotations

type Address =
    { [<StringLength(100, ErrorMessage = "Use at most 100 characters.")>]
      street: string
      [<RegularExpression("[A-Za-z0-9 -]{2,12}", ErrorMessage = "Use 2 to 12 letters or digits.")>]
      postalCode: string
      [<StringLength(80, ErrorMessage = "Use at most 80 characters.")>]
      city: string }

type PhoneKind =
    | Mobile
    | Work
    | Home

type Phone =
    { kind: PhoneKind
      [<Required(ErrorMessage = "Enter a number.")>]
      [<RegularExpression("[+(0-9][0-9 ().x-]{3,29}", ErrorMessage = "Enter a number such as +33 1 23 45 67 89.")>]
      number: string }

type Team =
    | Engineering
    | Design
    | Sales
    | Support
    | Finance

type Employment =
    | Employee
    | Contractor
    | Intern

/// Someone in the directory.
type Person =
    { id: int
      /// Rises with each change, so that an edit of an old copy can be refused.
      version: int
      [<Required(ErrorMessage = "Enter a first name.")>]
      [<StringLength(60, ErrorMessage = "Use at most 60 characters.")>]
      firstName: string
      [<Required(ErrorMessage = "Enter a last name.")>]
      [<StringLength(60, ErrorMessage = "Use at most 60 characters.")>]
      lastName: string
      /// No two people share one.
      [<EmailAddress(ErrorMessage = "Enter an address such as ada@example.com.")>]
      [<StringLength(120, ErrorMessage = "Use at most 120 characters.")>]
      email: string
      born: DateOnly option
      address: Address
      [<MaxLength(5, ErrorMessage = "Keep to five numbers.")>]
      phones: Phone list
      team: Team
      employment: Employment
      isRemote: bool
      [<Range(1, 60, ErrorMessage = "Enter from 1 to 60 hours.")>]
      hoursPerWeek: int
      startsAt: TimeOnly option
      awayUntil: DateTimeOffset option
      [<Required(ErrorMessage = "Choose a colour.")>]
      [<RegularExpression("#[0-9a-f]{6}", ErrorMessage = "Use a colour such as #0f766e.")>]
      colour: string
      [<StringLength(2000, ErrorMessage = "Use at most 2,000 characters.")>]
      notes: string }

type PeopleOrder =
    | LastName
    | Email
    | City

type PeopleQuery =
    { [<StringLength(100, ErrorMessage = "Use at most 100 characters.")>]
      search: string
      sortBy: PeopleOrder
      descending: bool
      /// From 1.
      [<Range(1, 1000000)>]
      page: int
      [<Range(1, 100)>]
      pageSize: int }

type PeoplePage = { items: Person list; total: int }

type UpdateOutcome =
    | Saved of Person
    /// Someone else has changed the record, which is now as given.
    | Conflict of Person

type TeamSize = { team: Team; size: int }

/// What the home page tells of the people.
type Highlights =
    { /// The next few, from the day that was asked for.
      birthdays: Person list
      /// Those who are away now, the soonest back first.
      away: Person list
      teams: TeamSize list }

/// The people in the directory.
type IPersonsApi =
    { /// Everyone.
      getAll: unit -> Async<Person list>
      search: PeopleQuery -> Async<PeoplePage>
      searchTeam: Team -> PeopleQuery -> Async<PeoplePage>
      highlights: DateOnly -> Async<Highlights>
      get: int -> Async<Person option>
      /// Adds a person. The id and version that are sent do not count.
      create: Person -> Async<Person>
      update: Person -> Async<UpdateOutcome>
      delete: int -> Async<unit>
      /// Undoes a delete of the last hour.
      restore: int -> Async<Person> }

/// A counter that everyone shares.
type ICounterApi =
    { count: unit -> Async<int>
      increment: unit -> Async<unit> }

type Totals =
    { people: int
      openTodos: int
      files: int
      activeJobs: int }

type ITotalsApi = { current: unit -> Async<Totals> }

type Todo = { id: int; title: string; isDone: bool }

type NewTodo =
    { [<Required(ErrorMessage = "Say what needs doing.")>]
      [<StringLength(200, ErrorMessage = "Use at most 200 characters.")>]
      title: string }

type ITodosApi =
    { getTodos: unit -> Async<Todo list>
      addTodo: NewTodo -> Async<Todo>
      setTodoDone: int -> bool -> Async<unit>
      deleteTodo: int -> Async<unit>
      /// Undoes a delete of the last hour.
      restoreTodo: int -> Async<unit> }

type JobState =
    | Queued
    | Running
    | Retrying
    | Done
    | Poisoned

type JobSummary =
    { id: string
      title: string
      state: JobState
      attempts: int
      progress: float option
      error: string option
      updatedAt: DateTime }

type JobsOverview =
    { jobs: JobSummary list
      /// When finished jobs are next cleared.
      nextCleanUp: DateTime option }

type IJobsApi =
    { overview: unit -> Async<JobsOverview>
      /// Starts a job that does nothing but fail this many times.
      startTrial: int -> Async<unit>
      /// Gives a poisoned job a new start.
      retry: string -> Async<unit> }

type Role =
    | Viewer
    | Editor
    | Admin

/// Someone who can sign in.
type Account =
    { id: int
      [<Required(ErrorMessage = "Enter a username.")>]
      [<RegularExpression("[a-z0-9._-]{3,30}", ErrorMessage = "Use 3 to 30 lower-case letters or digits.")>]
      username: string
      [<Required(ErrorMessage = "Enter a name.")>]
      [<StringLength(60, ErrorMessage = "Use at most 60 characters.")>]
      displayName: string
      role: Role }

type Credentials =
    { [<Required(ErrorMessage = "Enter your username.")>]
      username: string
      [<Required(ErrorMessage = "Enter your password.")>]
      [<StringLength(200, ErrorMessage = "Use at most 200 characters.")>]
      password: string }

type ISessionApi =
    { /// The account of the caller's token.
      current: unit -> Async<Account option>
      /// Gives a bearer token, or the reason why not.
      signIn: Credentials -> Async<Result<string, string>>
      signOut: unit -> Async<unit>
      /// The published accounts, where they are accepted.
      demoAccounts: unit -> Async<Credentials list> }

module Route =
    let builder typeName methodName = sprintf "/api/%s/%s" typeName methodName
