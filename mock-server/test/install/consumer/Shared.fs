module Shared

open System

type Todo =
    { id: int
      title: string
      isDone: bool
      due: DateTime option
      views: int64 }

type ITodosApi =
    { getTodos: unit -> Async<Todo list>
      addTodo: string -> Async<Todo> }
