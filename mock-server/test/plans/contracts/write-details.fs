// A print shop whose writes differ in their details: repeats, patches, first values and a task's result.
module PrintShop

type Client = { Id: int; Name: string; Note: string option; IsActive: bool; RenewalDue: System.DateTime }
type Paper = { Id: int; Name: string }
type Reserve = { ClientId: int; PaperId: int; Quantity: int }
type Proofing = { Percent: int; PdfUrl: string option; ErrorMessage: string option; Sender: string option }
type QuoteResponse = { Success: bool; Message: string; Price: decimal; Days: int }
type Font = { Id: int; Name: string; IsArchived: bool }
type Pin = { Id: int; Name: string; IsPinned: bool }

type IPrintApi =
    { getClients: unit -> Async<Client list>
      addClient: string -> Async<Client>
      updateClient: Client -> Async<unit>
      patchClient: Client -> Async<unit>
      getPapers: unit -> Async<Paper list>
      getReserves: unit -> Async<Reserve list>
      addReserve: Reserve -> Async<unit>
      startProofing: unit -> Async<unit>
      getProofingStatus: unit -> Async<Proofing>
      getQuote: int -> Async<QuoteResponse>
      getFonts: unit -> Async<Font list>
      archivedFonts: unit -> Async<Font list>
      getPins: unit -> Async<Pin list>
      pin: int -> Async<Pin> }

let routeBuilder = sprintf "/api/%s/%s"
