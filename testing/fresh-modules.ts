import { vi } from "vitest";

// Test files share a worker, which spares each the start of one and the loading of third-party code.
// Ramify's own modules run again, so that no file sees the classes or themes that another registered.
vi.resetModules();
