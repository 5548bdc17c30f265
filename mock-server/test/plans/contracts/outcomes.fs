// Results inside envelopes, and unions whose other cases say why a call failed.
module Newsletter

type Reader = { Id: int; Name: string; Email: string }
type Issue = { Id: int; Title: string; ReaderIds: int list }
type NewReader = { Name: string; Email: string }
type ApiResponse<'T> = { Success: bool; Data: 'T option; Error: string option; StatusCode: int }
type SaveResult = { IsOk: bool; Message: string }
type IssueResponse = { Succeeded: bool; Issue: Issue; ReaderCount: int; Errors: string list }
type AddOutcome = Created of Reader | EmailAlreadyTaken | InvalidEmail of string
type RemoveOutcome = Deleted | NotFound
type JoinOutcome = Joined of Issue | ListFull | NoSuchIssue
type EditProblem = ReaderNotFound | DuplicateEmail | Forbidden

type INewsletterApi =
    { getReaders: unit -> Async<ApiResponse<Reader list>>
      getReader: int -> Async<ApiResponse<Reader>>
      addReader: NewReader -> Async<AddOutcome>
      updateReader: Reader -> Async<Result<Reader option, EditProblem>>
      deleteReader: int -> Async<RemoveOutcome>
      getIssues: unit -> Async<Result<Issue list, exn>>
      getIssue: int -> Async<IssueResponse>
      saveIssue: Issue -> Async<SaveResult>
      addReaderToIssue: {| IssueId: int; ReaderId: int |} -> Async<JoinOutcome> }

let routeBuilder = sprintf "/api/%s/%s"
