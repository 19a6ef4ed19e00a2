import { useEffect, useState } from "preact/hooks";

type Parameters = Record<string, string | number | undefined>;

export interface Route {
  path: string;
  query: URLSearchParams;
}

export function link(path: string, parameters: Parameters = {}): string {
  const given = Object.entries(parameters).filter(([, value]) => value !== undefined && value !== "");
  const query = new URLSearchParams(given.map(([name, value]) => [name, String(value)])).toString();
  return `#${path}${query && `?${query}`}`;
}

export function go(path: string, parameters?: Parameters): void {
  location.hash = link(path, parameters);
}

/** Changes this page's parameters, without a new entry in the history. */
export function amend(parameters: Parameters): void {
  const { path, query } = currentRoute();
  history.replaceState(null, "", link(path, { ...Object.fromEntries(query), ...parameters }));
  dispatchEvent(new HashChangeEvent("hashchange"));
}

export function useRoute(): Route {
  const [route, setRoute] = useState(currentRoute);
  useEffect(() => {
    const follow = () => setRoute(currentRoute());
    addEventListener("hashchange", follow);
    follow();
    return () => removeEventListener("hashchange", follow);
  }, []);
  return route;
}

function currentRoute(): Route {
  const [path = "", ...query] = location.hash.slice(1).split("?");
  return { path: path.replace(/\/+$/, "") || "/experiments", query: new URLSearchParams(query.join("?")) };
}
