#!/usr/bin/env node
// Checked in, so that package managers can link it before the first build.
import "../dist/main.js";
