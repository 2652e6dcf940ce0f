import { Inject } from "@nestjs/common";
import {
  getInoueClientToken,
  getInoueHealthToken,
  getInoueOrdersToken,
  getInoueWorkerToken,
} from "./inoue.tokens.ts";

/** Injects the client of that name, or the default one. */
export function InjectInoueClient(name?: string): PropertyDecorator & ParameterDecorator {
  return Inject(getInoueClientToken(name));
}

/** Injects the worker of that client. The module needs the `worker` option. */
export function InjectInoueWorker(name?: string): PropertyDecorator & ParameterDecorator {
  return Inject(getInoueWorkerToken(name));
}

/** Injects the health indicator of that client. */
export function InjectInoueHealth(name?: string): PropertyDecorator & ParameterDecorator {
  return Inject(getInoueHealthToken(name));
}

/** Injects the `InoueOrders` of that client. */
export function InjectInoueOrders(name?: string): PropertyDecorator & ParameterDecorator {
  return Inject(getInoueOrdersToken(name));
}
