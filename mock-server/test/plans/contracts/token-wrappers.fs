// Tokens and context around the real arguments: in a generic request, beside them, or as a session.
module Darkroom

type AuthToken = AuthToken of string
type Language = Language of string
type NonEmptyString = NonEmptyString of string
type SecureRequest<'T> = { Token: AuthToken; Locale: string; Body: 'T }
type UserSession = { UserName: string; Token: string }
type Film = { Id: int; Name: string; Speed: int; IsDeveloped: bool }
type NewFilm = { Name: string; Speed: int }

type IDarkroomApi =
    { authenticate: {| Login: string; Password: string |} -> Async<AuthToken option>
      renew: AuthToken -> Async<AuthToken option>
      getFilms: SecureRequest<unit> -> Async<Film list>
      getFilm: SecureRequest<int> -> Async<Film option>
      addFilm: SecureRequest<NewFilm> -> Async<Film>
      renameFilm: AuthToken -> int -> NonEmptyString -> Async<unit>
      developFilm: UserSession * int -> Async<unit>
      searchFilms: Language * string -> Async<Film list>
      deleteFilm: SecureRequest<int> -> Async<Result<unit, string>> }

let routeBuilder = sprintf "/api/%s/%s"
