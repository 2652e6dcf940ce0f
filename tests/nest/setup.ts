import "reflect-metadata";
import { InoueProcessor } from "@inoue-ai/nest-module/fleet";
import { Controller, Module } from "@nestjs/common";
import { Test } from "@nestjs/testing";
import { onTestFinished } from "vitest";

export function moduleOf(metadata) {
  class TestModule {}
  Module(metadata)(TestModule);
  return TestModule;
}

/** Boots an app without HTTP, and closes it when the test ends. */
export async function boot(metadata, customise = (builder) => builder) {
  const app = await customise(Test.createTestingModule(metadata)).compile();
  await app.init();
  onTestFinished(() => app.close());
  return app;
}

/** A processor with these methods. `inject` maps each of its properties to the decorator that fills it. */
export function processorOf(options, methods = { process() {} }, inject = {}) {
  class Pictures {}
  Object.assign(Pictures.prototype, methods);
  for (const [property, decorate] of Object.entries(inject)) decorate(Pictures.prototype, property);
  InoueProcessor({ queue: "jobs", jobTypes: ["flux2_pro_t2i"], ...options })(Pictures);
  return Pictures;
}

export function controllerOf(decorator, method) {
  class TestController {
    handle(...args) {
      return method(...args);
    }
  }
  decorator(
    TestController.prototype,
    "handle",
    Object.getOwnPropertyDescriptor(TestController.prototype, "handle"),
  );
  Controller()(TestController);
  return TestController;
}
