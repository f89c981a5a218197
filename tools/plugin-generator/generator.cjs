// Copies the template to packages/NAME. It is CommonJS because nx loads generators with `require`.
const { execSync } = require('node:child_process');
const { readdirSync, readFileSync } = require('node:fs');
const { join } = require('node:path');

const template = join(__dirname, 'template');

module.exports.default = async function generatePlugin(tree, { name }) {
  if (!/^[a-z][a-z0-9]*(-[a-z0-9]+)*$/.test(name)) {
    throw new Error(`'${name}' is no package name: use small letters and digits, joined by hyphens`);
  }
  if (tree.exists(`packages/${name}`)) throw new Error(`packages/${name} exists already`);
  const camel = name.replace(/-(.)/g, (_, letter) => letter.toUpperCase());
  const words = {
    name,
    camel,
    snake: name.replaceAll('-', '_'),
    Pascal: camel[0].toUpperCase() + camel.slice(1),
    version: JSON.parse(tree.read('package.json', 'utf8')).version,
  };
  const prettier = await import('prettier');
  for (const file of readdirSync(template, { recursive: true }).filter((path) => path.endsWith('.template'))) {
    const filepath = join('packages', name, file.replace(/\.template$/, ''));
    const text = readFileSync(join(template, file), 'utf8').replace(/\{\{(\w+)\}\}/g, (_, word) => words[word]);
    const style = await prettier.resolveConfig(join(tree.root, filepath));
    tree.write(filepath, await prettier.format(text, { ...style, filepath }));
  }
  return () => execSync('npx -y pnpm@10 install --no-frozen-lockfile', { cwd: tree.root, stdio: 'inherit' });
};
