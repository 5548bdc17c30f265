module Interop.Program

[<EntryPoint>]
let main args =
    match args with
    | [| "server" |] -> Server.run ()
    | [| "client"; baseUrl |] -> Client.run baseUrl
    | [| "reflect"; depth |] -> Reflect.run (int depth)
    | _ -> failwith "Usage: Interop server | client <baseUrl> | reflect <depth>"

    0
