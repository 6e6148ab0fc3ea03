export const WORKFLOW_PATH = ".github/workflows/campaign-site.yml";

/** Deploys the site's folder as it was committed. Nothing else in the repository is uploaded. */
export function pagesWorkflow(siteFolder: string): string {
  return `# Written by Campaign Vault. It publishes the site's folder with GitHub Pages.
name: Campaign site

on:
  push:
    branches: [main, master]
  workflow_dispatch:

permissions:
  contents: read
  pages: write
  id-token: write

concurrency:
  group: pages
  cancel-in-progress: false

jobs:
  deploy:
    runs-on: ubuntu-latest
    environment:
      name: github-pages
      url: \${{ steps.deployment.outputs.page_url }}
    steps:
      - uses: actions/checkout@v7
      - uses: actions/upload-pages-artifact@v5
        with:
          path: ${JSON.stringify(siteFolder)}
      - id: deployment
        uses: actions/deploy-pages@v5
`;
}
