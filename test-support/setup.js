const { cleanUpProjects, closeBrowser } = require('.');

afterAll(async () => {
  await closeBrowser();
  await cleanUpProjects();
});
