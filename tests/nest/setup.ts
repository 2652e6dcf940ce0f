import "reflect-metadata";
import { Module } from "@nestjs/common";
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
