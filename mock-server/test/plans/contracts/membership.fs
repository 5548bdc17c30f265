// Values, records and the caller joining and leaving lists, and fields that are emptied.
module Sketches

type UserId = UserId of int
type SketchId = SketchId of int
type User = { Id: UserId; Username: string; Following: UserId list; Avatar: string option }

type Sketch =
    { Id: SketchId
      Title: string
      Tags: Set<string>
      LikedBy: UserId list
      ReviewerId: UserId option
      Views: int }

type ISketchApi =
    { login: string * string -> Async<User option>
      getFollowing: UserId -> Async<User list>
      getFollowers: UserId -> Async<User list>
      follow: UserId -> Async<unit>
      unfollow: UserId -> Async<unit>
      removeAvatar: unit -> Async<unit>
      getSketches: unit -> Async<Sketch list>
      tagSketch: SketchId * string -> Async<Sketch>
      toggleTag: SketchId * string -> Async<unit>
      clearTags: SketchId -> Async<unit>
      likeSketch: SketchId -> Async<unit>
      unlikeSketch: SketchId -> Async<unit>
      removeReviewer: SketchId * UserId -> Async<unit>
      resetViews: SketchId -> Async<unit> }

let routeBuilder = sprintf "/api/%s/%s"
