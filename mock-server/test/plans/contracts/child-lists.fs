// Records that live in the lists of others, two levels deep.
module Courses

open System

type Exercise = { Id: Guid; Text: string; IsOptional: bool }
type Lesson = { Id: Guid; Title: string; Exercises: Exercise list }
type Participant = { Name: string; Seat: int }
type Handout = { Caption: string; Pages: int }

type Course =
    { Id: Guid
      Title: string
      Lessons: Lesson list
      Participants: Participant list
      Handouts: Handout list }

type ICourseApi =
    { getCourses: unit -> Async<Course list>
      getCourse: Guid -> Async<Course option>
      getLessons: Guid -> Async<Lesson list>
      saveLesson: Guid * Lesson -> Async<unit>
      addLesson: Guid -> string -> Async<Course>
      renameLesson: Guid * Guid * string -> Async<unit>
      deleteLesson: Guid -> Async<unit>
      addExercise: Guid * Guid * Exercise -> Async<Course>
      toggleExercise: Guid -> Async<bool>
      clearExercises: Guid -> Async<unit>
      joinCourse: Guid * Participant -> Async<unit>
      leaveCourse: Guid * string -> Async<unit>
      updateHandouts: Guid * Handout list -> Async<unit> }

let routeBuilder = sprintf "/api/%s/%s"
