module Interop.Program

[<EntryPoint>]
let main args =
    match args with
    | [| "server" |] -> Server.run ()
    | [| "client"; baseUrl |] -> Client.run baseUrl
    | _ -> failwith "Usage: Interop server | client <baseUrl>"

    0
