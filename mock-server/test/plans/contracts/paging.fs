// Pages by number, index, offset and cursor, and the figures that come with them.
module Archive

open System

type Deed = { Id: int; Title: string; SignedOn: DateTime }
type Page<'T> = { Items: 'T list; Page: int; PageSize: int; TotalPages: int; HasPrevious: bool }
type Meta = { TotalCount: int; Offset: int; NextOffset: int option; Returned: int }
type Slice = { Data: Deed list; Meta: Meta }
type Feed = { Items: Deed list; NextCursor: string option; HasMore: bool }
type PageInfo = { EndCursor: string option; HasNextPage: bool }
type Connection = { Edges: {| Cursor: string; Node: Deed |} list; PageInfo: PageInfo }

type IArchiveApi =
    { getDeeds: int * int -> Async<Deed list>
      getDeedPage: int -> int -> Async<Page<Deed>>
      getPageOfDeeds: int -> Async<Deed list * int>
      listDeeds: {| PageIndex: int; PerPage: int |} -> Async<Page<Deed>>
      browseDeeds: {| Skip: int; Take: int |} -> Async<Slice>
      getDeedFeed: {| Cursor: string option; Limit: int |} -> Async<Feed>
      getDeedConnection: {| After: string option; First: int |} -> Async<Connection>
      moreDeeds: {| BeforeId: int; Count: int |} -> Async<Deed list * bool>
      fetchDeeds: {| PageToken: string option |} -> Async<Deed list * string option>
      loadDeeds: int option -> Async<Deed list> }

let routeBuilder = sprintf "/api/%s/%s"
