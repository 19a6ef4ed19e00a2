import openapiTS, { astToString } from "openapi-typescript";
import ts from "typescript";

const HEADER = "// Generated from the service's OpenAPI document by `npm run types`. Do not edit.\n\n";

export async function generateApiTypes(serviceUrl: string): Promise<string> {
  const { factory, SyntaxKind } = ts;
  const numberOrString = factory.createUnionTypeNode([
    factory.createKeywordTypeNode(SyntaxKind.NumberKeyword),
    factory.createKeywordTypeNode(SyntaxKind.StringKeyword),
  ]);
  const types = await openapiTS(new URL("/openapi.json", serviceUrl), {
    alphabetize: true,
    defaultNonNullable: false,
    // The client keeps a seed as text where a number would round it.
    transform: (_, { path }) => (path?.endsWith("/seed") ? numberOrString : undefined),
  });
  return HEADER + astToString(types);
}
