// Yes or no: whether a record exists, is in a state, is linked to another, or a name is free.
module Gym

type MemberId = MemberId of int
type WorkoutId = WorkoutId of int
type Member = { Id: MemberId; Name: string; Email: string; IsSuspended: bool }
type Workout = { Id: WorkoutId; Title: string; MemberIds: MemberId list }

type IGymApi =
    { getMembers: unit -> Async<Member list>
      getWorkouts: unit -> Async<Workout list>
      memberExists: MemberId -> Async<bool>
      isMemberSuspended: MemberId -> Async<bool>
      isEmailAvailable: string -> Async<bool>
      isEmailTaken: string -> Async<bool>
      checkWorkoutTitleAvailable: string -> Async<bool>
      isMemberInWorkout: MemberId * WorkoutId -> Async<bool>
      canEditWorkout: WorkoutId -> Async<bool>
      hasSauna: unit -> Async<bool> }

let routeBuilder = sprintf "/api/%s/%s"
