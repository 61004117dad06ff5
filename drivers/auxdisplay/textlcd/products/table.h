/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The products that work by their name; the manual calls them modules. The driver,
 * lcdctl and the tests all read this table: each defines the macros that it needs,
 * and then includes the file.
 *
 * TEXTLCD_PRODUCT(name, vendor, chip, bus, address, columns, rows, light, light_address,
 *		   title, properties...)
 *
 * name, vendor	"vendor,name" is the compatible. A name has at most 19 characters.
 * chip		its entry in controllers/list.h
 * bus		gpio, i2c, spi, or a backpack: pcf8574, mcp23008 or mcp23017
 * address	the I2C address that it is sold with, or 0
 * light	none, backpack, or the light's own chip, which is at light_address
 * title	what a buyer calls it
 * properties	FLAG(), NUMBER() and CELLS() entries; the device's own node overrides them
 */

TEXTLCD_PRODUCT("pcf8574-lcd0802", "textlcd", hd44780u, pcf8574, 0x27, 8, 2, backpack, 0,
		"8x2 LCD with a PCF8574 backpack")
TEXTLCD_PRODUCT("pcf8574-lcd1601", "textlcd", hd44780u, pcf8574, 0x27, 16, 1, backpack, 0,
		"16x1 LCD with a PCF8574 backpack", FLAG("split-row"))
TEXTLCD_PRODUCT("pcf8574-lcd1602", "textlcd", hd44780u, pcf8574, 0x27, 16, 2, backpack, 0,
		"16x2 LCD with a PCF8574 backpack")
TEXTLCD_PRODUCT("pcf8574-lcd1604", "textlcd", hd44780u, pcf8574, 0x27, 16, 4, backpack, 0,
		"16x4 LCD with a PCF8574 backpack")
TEXTLCD_PRODUCT("pcf8574-lcd2002", "textlcd", hd44780u, pcf8574, 0x27, 20, 2, backpack, 0,
		"20x2 LCD with a PCF8574 backpack")
TEXTLCD_PRODUCT("pcf8574-lcd2004", "textlcd", hd44780u, pcf8574, 0x27, 20, 4, backpack, 0,
		"20x4 LCD with a PCF8574 backpack")
TEXTLCD_PRODUCT("pcf8574-lcd2402", "textlcd", hd44780u, pcf8574, 0x27, 24, 2, backpack, 0,
		"24x2 LCD with a PCF8574 backpack")
TEXTLCD_PRODUCT("pcf8574-lcd4002", "textlcd", hd44780u, pcf8574, 0x27, 40, 2, backpack, 0,
		"40x2 LCD with a PCF8574 backpack")

TEXTLCD_PRODUCT("mcp23008-lcd1602", "adafruit", hd44780u, mcp23008, 0x20, 16, 2, backpack, 0,
		"16x2 LCD with Adafruit's I2C/SPI backpack")
TEXTLCD_PRODUCT("mcp23008-lcd2004", "adafruit", hd44780u, mcp23008, 0x20, 20, 4, backpack, 0,
		"20x4 LCD with Adafruit's I2C/SPI backpack")
TEXTLCD_PRODUCT("adafruit-plate", "adafruit", hd44780u, mcp23017, 0x20, 16, 2, backpack, 0,
		"Adafruit LCD Pi plate with five buttons")
TEXTLCD_PRODUCT("plate-clone", "textlcd", hd44780u, mcp23017, 0x20, 16, 2, backpack, 0,
		"SainSmart's and other copies of that plate",
		CELLS("backpack-pins", 15, 14, 13, 5, 12, 11, 10, 9), FLAG("backlight-active-low"))

TEXTLCD_PRODUCT("grove-lcd", "seeed", aip31068, i2c, 0x3e, 16, 2, none, 0,
		"Seeed Grove 16x2 LCD, one colour")
TEXTLCD_PRODUCT("grove-rgb-v4", "seeed", aip31068, i2c, 0x3e, 16, 2, pca9633, 0x62,
		"Seeed Grove LCD RGB Backlight, up to V4")
TEXTLCD_PRODUCT("grove-rgb-v5", "seeed", aip31068, i2c, 0x3e, 16, 2, sgm31323, 0x30,
		"Seeed Grove LCD RGB Backlight V5")
TEXTLCD_PRODUCT("waveshare-lcd", "waveshare", aip31068, i2c, 0x3e, 16, 2, sn3193, 0x6b,
		"Waveshare LCD1602 I2C Module")
TEXTLCD_PRODUCT("waveshare-rgb", "waveshare", aip31068, i2c, 0x3e, 16, 2, pca9633, 0x60,
		"Waveshare LCD1602 RGB Module")
TEXTLCD_PRODUCT("dfrobot-lcd-v11", "dfrobot", aip31068, i2c, 0x3e, 16, 2, dfrobot_v11, 0x6b,
		"DFRobot Gravity LCD1602 V1.1, one colour")
TEXTLCD_PRODUCT("dfrobot-rgb-v1", "dfrobot", aip31068, i2c, 0x3e, 16, 2, pca9633, 0x60,
		"DFRobot Gravity LCD1602 RGB V1.0")
TEXTLCD_PRODUCT("dfrobot-rgb-v2", "dfrobot", aip31068, i2c, 0x3e, 16, 2, dfrobot_v2, 0x2d,
		"DFRobot Gravity LCD1602 RGB V2.0")

TEXTLCD_PRODUCT("aqm0802a", "akizuki", st7032, i2c, 0x3e, 8, 2, none, 0,
		"Akizuki AQM0802A at 3.3 V", FLAG("sitronix,booster"),
		NUMBER("default-contrast", 32))
TEXTLCD_PRODUCT("aqm1602-3v3", "akizuki", st7032, i2c, 0x3e, 16, 2, none, 0,
		"Akizuki AQM1602 at 3.3 V", FLAG("sitronix,booster"))
TEXTLCD_PRODUCT("aqm1602-5v", "akizuki", st7032, i2c, 0x3e, 16, 2, none, 0,
		"Akizuki AQM1602 at 5 V", FLAG("sitronix,no-booster"),
		NUMBER("default-contrast", 19))
TEXTLCD_PRODUCT("so1602a", "akizuki", us2066, i2c, 0x3c, 16, 2, none, 0,
		"Akizuki SO1602A OLED")

TEXTLCD_PRODUCT("mc20805a6w", "midas", rw1063, i2c, 0x3c, 8, 2, none, 0,
		"Midas MC20805A6W")
TEXTLCD_PRODUCT("mccog21605-3v3", "midas", st7032, i2c, 0x3e, 16, 2, none, 0,
		"Midas MCCOG21605 at 3.3 V", FLAG("sitronix,booster"),
		NUMBER("sitronix,follower-gain", 7), NUMBER("default-contrast", 4))
TEXTLCD_PRODUCT("nhd-c0216ciz", "newhaven", st7032, i2c, 0x3e, 16, 2, none, 0,
		"Newhaven NHD-C0216CiZ at 3.3 V", FLAG("sitronix,booster"),
		NUMBER("sitronix,follower-gain", 5), NUMBER("default-contrast", 24))
TEXTLCD_PRODUCT("nhd-c0220biz", "newhaven", st7036, i2c, 0x3c, 20, 2, none, 0,
		"Newhaven NHD-C0220BiZ at 3.3 V", FLAG("sitronix,booster"),
		NUMBER("sitronix,follower-gain", 5), NUMBER("default-contrast", 40))
TEXTLCD_PRODUCT("nhd-0216cw", "newhaven", us2066, i2c, 0x3c, 16, 2, none, 0,
		"Newhaven NHD-0216CW OLED", NUMBER("wisechip,function-c", 0x00),
		NUMBER("wisechip,phase-length", 0xf1), NUMBER("wisechip,deselect-level", 0x40))
TEXTLCD_PRODUCT("nhd-0420cw", "newhaven", us2066, i2c, 0x3c, 20, 4, none, 0,
		"Newhaven NHD-0420CW OLED", NUMBER("wisechip,function-c", 0x00),
		NUMBER("wisechip,phase-length", 0xf1), NUMBER("wisechip,deselect-level", 0x40))

TEXTLCD_PRODUCT("dogm081-3v3", "ea", st7036, spi, 0, 8, 1, none, 0,
		"EA DOGM081 on SPI at 3.3 V", FLAG("sitronix,booster"),
		NUMBER("sitronix,follower-gain", 5), NUMBER("default-contrast", 28))
TEXTLCD_PRODUCT("dogm081-5v", "ea", st7036, spi, 0, 8, 1, none, 0,
		"EA DOGM081 on SPI at 5 V", FLAG("sitronix,no-booster"), NUMBER("sitronix,bias", 4),
		NUMBER("sitronix,follower-gain", 2), NUMBER("default-contrast", 20))
TEXTLCD_PRODUCT("dogm162-3v3", "ea", st7036, spi, 0, 16, 2, none, 0,
		"EA DOGM162 on SPI at 3.3 V", FLAG("sitronix,booster"),
		NUMBER("sitronix,follower-gain", 5), NUMBER("default-contrast", 24))
TEXTLCD_PRODUCT("dogm162-5v", "ea", st7036, spi, 0, 16, 2, none, 0,
		"EA DOGM162 on SPI at 5 V", FLAG("sitronix,no-booster"), NUMBER("sitronix,bias", 4),
		NUMBER("sitronix,follower-gain", 1), NUMBER("default-contrast", 36))
TEXTLCD_PRODUCT("dogm163-3v3", "ea", st7036, spi, 0, 16, 3, none, 0,
		"EA DOGM163 on SPI at 3.3 V", FLAG("sitronix,booster"),
		NUMBER("sitronix,follower-gain", 6), NUMBER("default-contrast", 18))
TEXTLCD_PRODUCT("dogm163-5v", "ea", st7036, spi, 0, 16, 3, none, 0,
		"EA DOGM163 on SPI at 5 V", FLAG("sitronix,no-booster"), NUMBER("sitronix,bias", 4),
		NUMBER("sitronix,follower-gain", 4), NUMBER("default-contrast", 12))

TEXTLCD_PRODUCT("qp5519", "textlcd", ks0070b, gpio, 0, 16, 2, none, 0,
		"QP-5519 on GPIOs")
TEXTLCD_PRODUCT("weh001602", "winstar", ws0010, gpio, 0, 16, 2, none, 0,
		"Winstar WEH001602 OLED on GPIOs")

TEXTLCD_PRODUCT("rw1063-lcd0802", "textlcd", rw1063, i2c, 0x3c, 8, 2, none, 0,
		"8x2 LCD with an RW1063")
TEXTLCD_PRODUCT("rw1063-lcd1602", "textlcd", rw1063, i2c, 0x3c, 16, 2, none, 0,
		"16x2 LCD with an RW1063")
TEXTLCD_PRODUCT("rw1063-lcd2004", "textlcd", rw1063, i2c, 0x3c, 20, 4, none, 0,
		"20x4 LCD with an RW1063")
