/** An example's edited code. It lasts as long as the tab, so it goes to the full window and back. */
export function editOf(id: string): string | undefined {
  try {
    return sessionStorage.getItem(`edit:${id}`) ?? undefined;
  } catch {
    return undefined;
  }
}

export function keepEdit(id: string, code: string | undefined): void {
  try {
    if (code === undefined) sessionStorage.removeItem(`edit:${id}`);
    else sessionStorage.setItem(`edit:${id}`, code);
  } catch {
    // Where storage is forbidden, the edit lasts for this page.
  }
}
