import type { ReactNode } from "react";
import { useCanEdit } from "../../api/account";
import { Page } from "../../ui/page";
import { Region } from "../../ui/region";
import { AddTodo } from "./add-todo";
import { TodoList } from "./todo-list";

/** The team's list of things to do. */
export default function TodosPage(): ReactNode {
  return (
    <Page title="Todos" lead="One list for the whole team.">
      <div>
        {useCanEdit() && <AddTodo />}
        <Region>
          <TodoList />
        </Region>
      </div>
    </Page>
  );
}
