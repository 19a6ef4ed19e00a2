/** The markup of the dashboard's own labels: `*p*` is a variable, `_{0}` a subscript and `^{2}` a superscript. */
export interface Run {
  text: string;
  style: "plain" | "variable" | "sub" | "sup";
}

export function runsOf(markup: string): Run[] {
  return markup
    .split(/(\*[^*]+\*|[_^]\{[^}]+\})/)
    .filter(Boolean)
    .map((part) => {
      if (part.startsWith("*")) return { text: part.slice(1, -1), style: "variable" };
      if (part.startsWith("_{")) return { text: part.slice(2, -1), style: "sub" };
      if (part.startsWith("^{")) return { text: part.slice(2, -1), style: "sup" };
      return { text: part, style: "plain" };
    });
}

export function plainText(markup: string): string {
  return markup.replace(/\^\{([^}]+)\}/g, "^($1)").replace(/[*{}]/g, "");
}
