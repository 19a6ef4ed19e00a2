import { render } from "preact";

render(<h1>Quilt</h1>, document.body);
