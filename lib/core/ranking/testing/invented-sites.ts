import type { SuggestPage } from '../suggester';

/** Each line is a path, then perhaps a title. */
function site(lines: string): SuggestPage[] {
  return lines
    .trim()
    .split('\n')
    .map((line) => {
      const [path = '', ...title] = line.trim().split(' ');
      return { path, title: title.join(' ') };
    });
}

export const SHOP = site(`
  / Home
  /about-us About us | Woolly
  /contact Contact | Woolly
  /login Sign in | Woolly
  /help Help | Woolly
  /help/delivery Shipping and delivery | Woolly
  /help/returns Returns | Woolly
  /pages/7 Gift cards | Woolly
  /men Men
  /men/boots Boots for men
  /men/jackets Jackets for men
  /women Women
  /women/boots Boots for women
  /women/jackets Jackets for women
  /women/dresses Dresses
  /products All products
  /products/48213-merino-scarf Merino scarf
  /products/51877-rain-hat Rain hat
  /products/blue-wool-hiking-socks Blue wool hiking socks
  /products/trail-runner-15 Trail Runner 15
  /products/leather-belt Leather belt
  /products/backpack-m Backpack M
  /products/1000-mile-insoles 1000 Mile insoles
  /files/size-chart.pdf
  /files/logo.png
`);

export const BLOG = site(`
  /
  /about
  /blog
  /blog/how-to-bake-rye-bread-at-home
  /blog/ten-tips-for-a-small-kitchen
  /blog/why-cast-iron-lasts
  /blog/a-week-in-lisbon
  /blog/best-cookbooks-of-2024
  /blog/pickling-for-beginners
  /topics/baking
  /topics/travel
  /newsletter
`);

export const ABROAD = site(`
  /de Startseite
  /de/über-uns Über uns
  /de/größentabelle Größentabelle
  /de/damen/winter-jacken Winterjacken
  /de/damen/schuhe Schuhe
  /de/impressum Impressum
  /fr Accueil
  /fr/actualites Actualités
  /fr/recettes/creme-brulee Crème brûlée
  /fr/recettes/boeuf-bourguignon Bœuf bourguignon
  /fr/nous-contacter Nous contacter
  /ja ホーム
  /ja/会社概要 会社概要
  /ja/careers 採用情報
  /ja/製品/ワイヤレスキーボード ワイヤレスキーボード
  /ja/製品/ゲーミングマウス ゲーミングマウス
  /ru/новости Новости
  /ru/доставка-и-оплата Доставка и оплата
`);
