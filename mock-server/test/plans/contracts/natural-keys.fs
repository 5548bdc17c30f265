// Records that go by an ISBN, a code, a number or just their title.
module Bookshop

open System

type Book = { Isbn: string; Title: string; Price: decimal; ShelfCode: string }
type Shelf = { Code: string; Floor: int; Label: string }
type Receipt = { ReceiptNumber: int; Amount: decimal; IssuedAt: DateTime }
type Supplier = { Name: string; Url: string; Discount: float }

type IBookshopApi =
    { getBooks: unit -> Async<Book list>
      getBook: string -> Async<Book option>
      getBookBySlug: string -> Async<Book option>
      shelfByLabel: string -> Async<Shelf option>
      addBook: Book -> Async<Result<Book, string>>
      editBook: Book * Book -> Async<unit>
      getShelves: unit -> Async<Shelf list>
      getBooksOnShelf: string -> Async<Book list>
      saveShelf: Shelf -> Async<unit>
      getReceipts: unit -> Async<Receipt list>
      deleteReceipt: int -> Async<bool>
      allSuppliers: unit -> Async<Supplier list>
      updateSupplier: Supplier -> Async<unit>
      removeSupplier: string -> Async<string> }

let routeBuilder = sprintf "/api/%s/%s"
