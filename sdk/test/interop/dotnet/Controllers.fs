// In a namespace, since ASP.NET Core does not find a controller inside a module.
namespace Interop

open System.ComponentModel.DataAnnotations
open Microsoft.AspNetCore.Mvc

[<CLIMutable>]
type Chore = { Id: int; Title: string }

[<CLIMutable>]
type Member = { [<MinLength 3>] UserName: string; [<Range(1, 120)>] Age: int }

[<ApiController; Route "/mvc">]
type ChoresController() =
    inherit ControllerBase()
    let said (value: obj) = sprintf "%0A" value

    [<HttpPut "chores/{id:int}">]
    member this.Put(id: int, chore: Chore) : IActionResult =
        if id = chore.Id then this.NoContent() else this.BadRequest()

    [<HttpPatch "chores"; Consumes "application/merge-patch+json">]
    member _.Patch(chore: Chore) = said chore

    [<HttpPost "members">]
    member _.Join(joining: Member) = said joining

    [<HttpGet "members">]
    member _.List([<FromQuery; Range(1, 10)>] page: int) = said page

    [<HttpPost "form">]
    member _.Form([<FromForm>] chore: Chore) = said chore

    [<HttpGet "nested">]
    member _.Nested([<FromQuery(Name = "filter")>] filter: Chore, [<FromHeader(Name = "X-Tenant")>] tenant: string) =
        said (filter, tenant)
