import { ensure, isRecord } from "../checks/values.ts";
import type { ClientOptions } from "../options.ts";
import type { ResourcePart } from "../resources/resource.ts";
import type { AllResources } from "../resources/resources.ts";
import { type BaseClient, withResources } from "./base-client.ts";

/** A client that has at least these resources. `InoueClient` has them all. */
export type ClientWith<Name extends keyof AllResources> = BaseClient &
  Pick<AllResources, Name> & {
    /** Derives a client with the same resources, as `InoueClient`'s `with` does. */
    with(options: Partial<ClientOptions>): ClientWith<Name>;
  };

/**
 * Makes a client with only the given resources, so that a bundle can drop the rest.
 *
 * @example
 * ```ts
 * import { createClient, jobs, vision } from "@inoue-ai/core/modular";
 * const client = createClient({ baseUrl, transport, accessToken }, { jobs, vision });
 * ```
 */
export function createClient<Name extends keyof AllResources>(
  options: ClientOptions,
  resources: { [Each in Name]: ResourcePart<AllResources[Each]> },
): ClientWith<Name> {
  ensure(isRecord(resources as unknown), "the resources must be an object, such as { jobs, vision }");
  const parts = Object.entries<ResourcePart>(resources).map(([name, part]) => {
    ensure(
      part?.name === name && part.routes,
      `${name} must be the resource of that name from @inoue-ai/core/modular`,
    );
    return part;
  });
  class Client extends withResources<object>(parts) {
    with(derived: Partial<ClientOptions>): Client {
      return new Client(derived, this["~caller"]());
    }
  }
  return new Client(options) as unknown as ClientWith<Name>;
}
