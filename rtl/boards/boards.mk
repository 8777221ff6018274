# Each folder here is a board, whose board.mk sets the fields that docs/boards.md explains.
# The SDK includes this file too, so it has no rules.

BOARDS_FOLDER := $(dir $(lastword $(MAKEFILE_LIST)))
BOARDS := $(sort $(patsubst $(BOARDS_FOLDER)%/board.mk,%,$(wildcard $(BOARDS_FOLDER)*/board.mk)))
$(foreach board,$(BOARDS),$(eval include $(BOARDS_FOLDER)$(board)/board.mk))

PORT ?= $($(BOARD).port)

# $(call board_link_flags,BOARD) lays firmware out for its memories.
board_link_flags = -Wl,--defsym=__ram_bytes=$($(1).ram),--defsym=__in_flash=$(or $($(1).in_flash),0)
