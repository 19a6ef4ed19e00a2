import { generateApiTypes } from "./support/apiTypes";
import { expect, test } from "./support/fixtures";

test("the API's types are those of the live OpenAPI document (`npm run types` renews them)", async ({ baseURL }) => {
  expect(await generateApiTypes(String(baseURL))).toMatchSnapshot("schema.ts");
});
