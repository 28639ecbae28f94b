/**
 * The folder that has package.json. This file is as deep in dist/ as the command's bundles are, so the path holds in both.
 */
export const PACKAGE_FOLDER = new URL('../../', import.meta.url);
